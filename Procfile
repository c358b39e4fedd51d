web: node dist/cli.js serve
worker: node dist/cli.js worker
