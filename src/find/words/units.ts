// Words that make the digits beside them a quantity. Letter case matters here.

export const CURRENCIES = `
  $ € £ ¥ ₹ ₩ ₽ ₺ ₪ ₫ ₦ ฿ ₱ USD EUR GBP CAD AUD CHF JPY CNY RMB INR BRL MXN SEK NOK DKK PLN CZK
  HUF RUB ZAR SGD HKD NZD
  Rs Rs. Rp Rp. RM kr kr. zł Kč Ft
`;

export const UNITS = `
  ${CURRENCIES} % ‰ ° euro euros Euro dollars pounds yen pesos reais francs Franken rupees rupiah kroner kronor
  złotych руб рублей
  byte bytes Byte Bytes bits octets B kB KB MB GB TB KiB MiB GiB ms ns µs Hz kHz MHz GHz bps px km mm cm m² km² m³ kg kWh
  MWh tons tonnes Tonnen toneladas litres liters gallons barrels acres hectares miles metres meters Meter mètres metros
  元 円 원 万 亿 億
`;

export const COUNTED_WORDS = `
  h hrs hour hours min mins minutes sec secs seconds milliseconds microseconds nanoseconds day days weeks months years
  pm p.m. a.m. Uhr Std Stunden Minuten Sekunden Tage Jahre heures jours ans horas días dias años anos ore giorni uur
  calls rows records lines items units pieces files entries packets requests operations iterations cycles instructions tokens
  views visits downloads clicks likes followers votes shares points times users people inhabitants residents passengers
  Stück Einwohner Menschen Personen habitants personnes habitantes personas pessoas abitanti persone inwoners invånare
  indbyggere innbyggere mieszkańców osób obyvatel человек
`;
