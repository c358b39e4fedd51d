// Words that say a number is something else. They are spelt like those in `phone.ts`.

/** They outweigh even a phone-like grouping. */
export const IDENTIFIER_WORDS = `
  ids uid uuid guid pid tid userid orderid checksum crc nonce otp password passcode
  order invoice inv receipt account acct acc a/c ref reference tracking waybill awb consignment shipment
  transaction txn trx confirmation serial s/n sn sku upc ean gtin asin barcode mpn p/n po_box pnr qq mrn cve
  issn doi pmid pmcid arxiv orcid oclc lccn imsi iccid vin mmsi
  bic routing aba bsb ifsc sort_code cheque
  nhs
  timestamp epoch unix unix_time mtime ctime atime expires iat firmware revision
  latitude longitude lng coordinates zipcode postcode
  commande facture référence réf compte suivi colis rcs rib matricule
  rechnung rechnungs bestellung bestell auftrag auftrags konto sendung sendungs artikel serien steuer ust
  blz hrb *zeichen pzn beleg vertrags versicherungs buchungs vorgangs referenz plz lieferschein
  pedido factura fatura referencia seguimiento rastreo rastreio folio expediente protocolo póliza
  rut inscrição inscrição_estadual
  ordine fattura partita_iva p.i c.f piva pratica matricola
  bestelling factuur kenmerk
  faktura faktury orgnr organisations organisasjons cpr bankgiro plusgiro ocr tilaus lasku tunnus
  zamówienie zamówienia konta nip objednávka objednávky sipariş vergi kimlik resi
  заказ заказа счет счета бик артикул паспорт
  договор договора накладная замовлення
  订单 訂單 单号 單號 发票 發票 账号 帐号 帳號 账户 卡号 编号 編號 身份证 序列号 邮编
  快递 注文 請求書 口座 伝票 追跡 型番 郵便
  주문 계좌 송장 사업자 등록 *طلب *فاتورة *حساب *هوية הזמנה חשבון חשבונית
  ऑर्डर खाता บัญชี คำสั่งซื้อ đơn_hàng tài_khoản
  access_code entry_code conference_code participant_code attendee_code meeting_code security_code verification_code
  code_d'accès code_d’accès code_secret zugangscode zugriffscode kenncode código_de_acceso código_de_acesso
  clave_de_acceso senha
  codice_di_accesso codice_d'accesso toegangscode kod_dostępu adgangskode åtkomstkod код_доступа 会议号 アクセスコード
  hesap hesabı agência c/c c.c kontonr konto_nr reg_nr účet účtu рахунок р/с számlaszám tili
  processo proc proceso procedimento protocolado edital portaria decreto licitação pregão dispensa empenho certidão
  nota_fiscal
  de_reunión de_la_reunión da_reunião de_réunion della_riunione besprechungs contribuinte ofício
  matrícula benefício apólice boleto autenticação nosso_número título_de_eleitor dotação mls rrn lrn sevis eori cusip isin
  numero_riunione numer_spotkania číslo_schůzky vergader møde møte mötes identidade identidad identité identity
  alvará convênio autos radicado resolución docket
`;

/** They name nothing but an id, so they reach across other words: `ID de reunión:`, `CPF do titular nº`. */
export const REGISTER_WORDS = `
  id identifier identifiant identificador identificativo identyfikator идентификатор
  ssn itin ein npi duns nino utr abn acn tfn nzbn uen nric aadhaar aadhar gstin cnic nuban bvn iban clabe cbu imei isbn
  siret siren idnr nif cif dni ruc rfc curp cuit cuil cédula cpf cnpj rg pis pasep nis cnh renavam nire nipc
  codice_fiscale
  ctps cnes renach snils nss rnc ssm nhif kra rekening rek norek akaun stk bsn kvk cvr regon pesel krs ičo dič npwp nik ktp tckn vkn инн кпп огрн снилс єдрпоу αφμ mst cccd cmnd
`;

/** Ids too, but also names and words of ordinary sentences: `from TurnKey`, `$40 plus HST`. */
export const EVERYDAY_WORDS = `
  key token hash seed pin tin kid art org person build commit badge swift zip postal claim policy version patent passport
  licence license parcel vat gst hst qst pst sst tax iva tva mwst btw az lat lon exp ts nit nie ordre conta cuenta conto
  guía
`;

/** Before solid digits they name a quantity or a record. Before a phone-like grouping they are a department. */
export const THING_WORDS = `
  orders invoices accounts booking reservation ticket payment purchase item product part model batch lot code session
  case file job loan contract quote document record permit certificate request voucher dossier contrat contrato deal
  meeting webinar meter inode thread process bug issue pages pp created updated modified created_at updated_at datum
  buchung código codice kod код 代码 bca bni bri mandiri gtbank
`;

/** The same, but without a colon they say nothing against a leading zero, which no quantity has. */
export const QUANTITY_WORDS = `
  total subtotal sum amount balance price cost revenue budget salary profit income population quantity qty count size length
  offset limit max min maximum minimum duration elapsed timeout uptime bytes score index rank volume weight distance views time date
  montant prix somme solde betrag summe preis umsatz menge anzahl importe precio monto saldo valor
  población população importo totale bedrag totaal kwota сумма итого цена
  金额 金額 合计 合計 价格 人口 数量 금액 합계
`;

/** They say something else only with a word for "number": `case no.`, but not `Bill: …`. */
export const NUMBERED_WORDS = `
  customer client member membership patient employee staff student user subscriber supplier vendor merchant company
  business charity registration reg bill card credit debit bank doc
  application approval authorization authorisation auth terminal meter flight po
  conf consumer subscription listing ad enrolment enrollment admission roll seat complaint beneficiary pelanggan
  participant attendee event security insurance medicare identification
  série kunden mitglieds personal cliente serie socio klant kund kunde klienta клиента
  客户 会员 会員 顧客 고객 회원
`;
