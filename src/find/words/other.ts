// Words that say a number is something else. They are spelt like those in `phone.ts`.

/** They outweigh even a phone-like grouping. */
export const IDENTIFIER_WORDS = `
  id ids uid uuid guid pid tid userid orderid identifier key token hash checksum crc seed nonce pin otp password passcode
  order invoice inv receipt account acct acc a/c ref reference tracking waybill awb consignment shipment parcel
  transaction txn trx confirmation policy claim serial s/n sn sku upc ean gtin asin barcode mpn p/n po_box pnr qq mrn badge cve
  isbn issn doi pmid pmcid arxiv orcid oclc lccn patent imei imsi iccid vin mmsi
  iban bic swift routing aba bsb ifsc sort_code clabe cheque
  vat gst gstin hst qst sst tax tin ein itin ssn nino utr npi duns abn acn nzbn uen nric nhs aadhaar passport licence license
  timestamp ts epoch unix unix_time mtime ctime atime expires exp iat version build firmware revision commit
  latitude longitude lat lon lng coordinates zip zipcode postcode postal
  commande facture référence réf compte suivi colis siret siren tva rcs rib matricule identifiant
  rechnung rechnungs bestellung bestell auftrag auftrags konto sendung sendungs artikel art serien steuer ust idnr mwst
  blz hrb *zeichen pzn az beleg vertrags versicherungs buchungs vorgangs referenz plz lieferschein
  pedido factura fatura cuenta conta referencia seguimiento rastreo rastreio guía folio expediente protocolo póliza
  nif cif nie dni rut ruc rfc cuit cuil nit cédula cpf cnpj rg iva nipc inscrição inscrição_estadual
  ordine fattura conto codice_fiscale partita_iva p.i c.f piva pratica matricola
  bestelling factuur rekening bsn kvk btw kenmerk
  faktura faktury ordre org orgnr organisations organisasjons person cvr cpr bankgiro plusgiro kid ocr tilaus lasku tunnus
  zamówienie zamówienia konta nip regon pesel krs ičo dič objednávka objednávky sipariş vergi kimlik npwp nik resi
  заказ заказа счет счета инн кпп огрн бик снилс артикул паспорт
  договор договора накладная замовлення єдрпоу αφμ
  订单 訂單 单号 單號 发票 發票 账号 帐号 帳號 账户 卡号 编号 編號 身份证 序列号 邮编
  快递 注文 請求書 口座 伝票 追跡 型番 郵便
  주문 계좌 송장 사업자 등록 *طلب *فاتورة *حساب *هوية הזמנה חשבון חשבונית
  ऑर्डर खाता บัญชี คำสั่งซื้อ đơn_hàng tài_khoản mst
`;

/** Before solid digits they name a quantity or a record. Before a phone-like grouping they are a department. */
export const THING_WORDS = `
  orders invoices accounts booking reservation ticket payment purchase item product part model batch lot code session
  case file job loan contract quote document record permit certificate request voucher dossier contrat contrato deal
  total subtotal sum amount balance price cost revenue budget salary profit income population quantity qty count size length
  offset limit max min maximum minimum duration elapsed timeout uptime bytes score index rank volume weight distance views
  time date created updated modified created_at updated_at inode thread process bug issue
  montant prix somme solde betrag summe preis umsatz menge anzahl datum buchung importe precio monto saldo valor
  población população código codice importo totale bedrag totaal kwota kod сумма итого цена код
  金额 金額 合计 合計 价格 人口 数量 代码 금액 합계
`;

/** They say something else only with a word for "number": `case no.`, but not `Bill: …`. */
export const NUMBERED_WORDS = `
  customer client member membership patient employee staff student user subscriber supplier vendor merchant company
  business charity registration reg bill card credit debit bank doc
  application approval authorization authorisation auth terminal meter flight po
  security insurance medicare identification
  série kunden mitglieds personal cliente serie socio klant kund kunde klienta клиента
  客户 会员 会員 顧客 고객 회원
`;
