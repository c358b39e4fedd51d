// The obvious way to build this service: Express, multer and the library's own finder.
import express from 'express';
import { findPhoneNumbersInText } from 'libphonenumber-js/max';
import multer from 'multer';
import process from 'node:process';

const numbersIn = (text) => [
  ...new Set(findPhoneNumbersInText(text, 'CA').map(({ number }) => number.formatNational())),
];

express()
  .get('/api/phonenumbers/parse/text/:text', (request, response) => response.json(numbersIn(request.params.text)))
  .post('/api/phonenumbers/parse/file', multer().single('file'), (request, response) => {
    response.json(numbersIn(request.file.buffer.toString()));
  })
  .listen(process.env.PORT, process.env.HOST);
