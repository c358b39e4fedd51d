language: node_js
dist: noble
node_js:
  - '20'
  - '24'
script:
  - npm run lint
  - npm run typecheck
  - npm test
