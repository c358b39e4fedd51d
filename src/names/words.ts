// The words of headers, keys and labels that say whose number it is. They are spelt like those in `find/words/phone.ts`,
// which has the words for a phone. Any word that is in no table stands for some other party: `Landlord Phone`.

/** Parts of a name. Beside a given or a family name, a plain `name` is the other: `Nom` and `Prénom`. */
export const NAME_PARTS = {
  full: `
    full_name fullname display_name displayname legal_name real_name formatted_name complete_name fn who nom_complet
    vollständiger_name anzeigename nombre_completo nome_completo nominativo volledige_naam adı_soyadı adsoyad nama_lengkap
    họ_và_tên họ_tên фио ф_и_о полное_имя піб ονοματεπώνυμο 姓名 氏名 名前 お名前 名称 名稱 성명 성함 ชื่อ_นามสกุล ชื่อ_สกุล
    الاسم_الكامل نام_و_نام_خانوادگی שם_מלא पूरा_नाम
  `,
  name: `
    name names nom noms namen nombre nombres nome naam namn navn nimi nazwa název jméno meno név nume ad adı isim nama tên
    pangalan jina имя ім_я наименование название όνομα 名字 이름 ชื่อ اسم الاسم الإسم نام שם नाम নাম
  `,
  given: `
    first first_name first_names firstname name_first fname f_name given given_name given_names givenname name_given
    forename forenames christian_name prénom prénoms vorname vornamen primer_nombre nombre_de_pila primeiro_nome
    nome_próprio voornaam roepnaam förnamn fornavn etunimi imię křestní_jméno keresztnév utónév prenume nama_depan 名
    الاسم_الأول שם_פרטי पहला_नाम
  `,
  middle: `
    middle middle_name middle_names middlename name_middle middle_initial additional_name segundo_nombre tussenvoegsel
    tên_đệm отчество по_батькові
  `,
  family: `
    last last_name lastname name_last lname l_name surname surnames family family_name familyname name_family nom_de_famille
    nachname familienname zuname apellido apellidos primer_apellido segundo_apellido apellido_paterno apellido_materno
    apellido_1 apellido_2 sobrenome apelido último_nome cognome achternaam efternamn efternavn etternavn sukunimi nazwisko
    příjmení priezvisko vezetéknév soyad soyadı soyisim nama_belakang họ фамилия прізвище επώνυμο επίθετο 姓 姓氏 苗字 성
    นามสกุล اسم_العائلة اللقب نام_خانوادگی שם_משפחה उपनाम
  `,
};

export const ROLES = {
  /** The person to ask for. */
  contact: `
    contact contacts contact_person point_of_contact poc personne_de_contact personne_à_contacter interlocuteur kontakt
    kontaktperson ansprechpartner ansprechpartnerin contacto persona_de_contacto contato pessoa_de_contato contatto
    referente contactpersoon osoba_kontaktowa kontak контакт контактное_лицо контактный 联系人 聯絡人 联系 聯絡 担当者 担当 담당자
  `,
  /** Those whom a list is of. */
  subject: `
    person employee staff staff_member team_member member customer client patient student pupil volunteer guest tenant
    resident applicant candidate attendee participant player donor subscriber lead worker driver teacher doctor physician
    provider nurse coach instructor trainer speaker author lawyer recipient representative child visitor personne employé salarié collaborateur membre adhérent élève étudiant bénévole mitarbeiter mitarbeiterin
    mitglied kunde kunden schüler teilnehmer persona empleado trabajador miembro socio cliente paciente alumno estudiante
    funcionário colaborador aluno dipendente paziente studente medewerker klant lid pracownik klient çalışan müşteri
    karyawan сотрудник сотрудника клиент клиента 员工 員工 客户 客戶 学生 學生 会员 社員 従業員 顧客 직원 고객 الموظف العميل
  `,
  organisation: `
    company organisation organization org employer firm vendor supplier store shop restaurant hotel school hospital clinic
    pharmacy agency facility brewery branch société entreprise raison_sociale établissement fournisseur firma firmen
    unternehmen lieferant empresa razón_social razão_social proveedor fornecedor azienda ragione_sociale bedrijf bedrijfs
    företag şirket perusahaan công_ty компания компании организация организации 公司 单位 企业 会社 企業 회사 شركة الشركة חברה
  `,
  /** All of these name one party, so that `Next of kin` goes with `ICE phone`. */
  emergency: `
    emergency emerg in_case_of_emergency ice ec next_of_kin nok urgence en_cas_d_urgence personne_à_prévenir notfall
    emergencia emergencias emergenza nood noodgevallen nödsituation awaryjny acil acil_durum darurat khẩn_cấp экстренный
    экстренного 紧急 緊急 비상 긴급 طوارئ الطوارئ חירום आपातकालीन
  `,
  /** Those who are called in someone's stead. */
  standIn: `
    parent parents guardian mother father mom mum dad spouse wife husband partner carer caregiver assistant secretary
    owner reference referee mère père conjoint tuteur eltern mutter vater madre padre tutor mãe pai responsável genitore ouder anhörig anhörigs
    родитель родителя мать отец 家长 家長 监护人 保護者 보호자
  `,
  /** Known only so that they are not taken for a name, a phone word or a part of one. */
  other: `
    manager supervisor boss contact_owner lead_owner agent rep director president coordinator officer engineer analyst chief head senior
    caller called callee last_contact first_contact last_call first_call
  `,
  /** They tell one of an owner's lines from another. */
  line: `
    home work office business direct desk main primary secondary second alt alternate alternative other personal private
    day daytime evening night preferred best car line local international additional info information details point points
    address profile voice offices district constituency capitol campus hq headquarters alternativo national toll free tty tdd domicile bureau travail professionnel pro personnel perso privé principal direkt
    privat geschäftlich dienstlich büro arbeit casa trabajo oficina particular secundario residencial comercial trabalho
    ufficio lavoro thuis werk zakelijk hem arbete domowy służbowy ev iş rumah kantor домашний рабочий основной личный 家庭 住宅 住家
    办公 辦公 工作 自宅 勤務先 자택 직장 사무실 المنزل العمل
  `,
  phone: 'telecom area_code country_code dial_code 联系电话 聯絡電話 الهاتف الجوال المحمول الموبايل הטלפון',
  filler: `what which is are your you can we at reach please enter with include including optional required if any
    canonical form normalized s d l of the for to value raw formatted de du des del la le do da di der van z ve và dan et y e und en i и و の 的`,
};

/** They label a line of a list without naming anyone. */
export const LABELS = `
  sales support service services help reception front enquiries inquiries general billing accounts accounting finance
  marketing admin administration hr it legal security maintenance operations purchasing shipping warehouse engineering
  department dept team press media bookings booking reservations orders order catering events tickets care centre center
  headquarters hq hours after weekdays weekends today tomorrow monday tuesday wednesday thursday friday saturday sunday
  police fire ambulance english french spanish north south east west new old note notes invoice account ref id total
  section division unit affairs development relations resources public corporate trade commercial management
  thanks thank again soon speak talk hi hello dear regards cheers me all property times opening
  please ask try use see our my your we you us or and at on in from by is if not this that ventes accueil vertrieb
  zentrale empfang buchhaltung ventas soporte recepción vendas suporte vendite
`;

/** What stands in a name's place where there is none. */
export const BLANKS =
  'n_a na none null nil nan undefined unknown tbd tba tbc vacant yes no true false same self email e_mail';
