/** The letters beyond ASCII that each language uses, in lower case. A word's letters come from one language. */
export const LATIN_ALPHABETS = [
  'äöüßé',
  'éèêëàâçîïôùûüœ',
  'áéíóúñüªº',
  'ãõçáéíóúâêôàªº',
  'àèéìòóù',
  'àèéíïòóúüç',
  'åäöéüšž',
  'æøåéü',
  'áéíóúýþæöð',
  'õäöüšž',
  'ąćęłńóśźż',
  'áčďéěíňóřšťúůýž',
  'áäčďéíĺľňóôŕšťúýž',
  'áéíóöőúüű',
  'čćđšž',
  'ăâîşţ',
  'çğıİöşüâ',
  'ąčęėįšųūž',
  'āčēģīķļņšūž',
];

export const VIETNAMESE_ALPHABET = 'àáảãạăằắẳẵặâầấẩẫậđèéẻẽẹêềếểễệìíỉĩịòóỏõọôồốổỗộơờớởỡợùúủũụưừứửữựỳýỷỹỵ';
/** Each Vietnamese word is one syllable. This matches one without its accents. */
export const VIETNAMESE_SYLLABLE = /^(?:ngh?|[cgknpt]h|tr|[bcdđghklmnpqrstvx])?[aeiouy]{1,3}(?:n[gh]?|ch?|[mpt])?$/;

const VOWEL = 'aeiouyáéíóúäöüåæøąęě';

/** Where letters do not occur in the languages that have them. It tells, say, `Dvořák` from `Dvoøák`. */
export const UNLIKELY_SPELLING = new RegExp(
  [
    'ø[aiouáíéý]|[aeiou]ø',
    'æ[aiou]|[aiou]æ|ć[a-hj-z]',
    'è[aiouáíéý]|^è.|[aou]è',
    '[ìùò][a-zß-ÿ]',
    '[^oi]ù',
    'ê$|[aiou]ê|[cs]zê|iê[ck]',
    `ñ(?![${VOWEL}])|(?<![${VOWEL}])ñ`,
    `œ(?![uidns])`,
    '^ð|^ß|^[ńąęůěőűň]',
    '[^aeou][ïë]|[^aeiou]õ[^e]',
    'ç[^aouãõâôeiıüöl]',
    '[ĺŕ]',
    'ş[^aeiıouăâüöktclm]',
    'ă[oe]',
    '[lmnsu]ř|^ř[^eéěiíaá]|^ž[bcfgkpqstwx]',
    '[srz]ý$|ý.ý|ý[a-z]{2}|þ$|.þ',
    '[aeiou][ěů]|ě[aeiou]|ů[aeiou]',
    '[ęą][aeioumnrv]',
    'ń[aeiou]',
    'ő[aeiou]s$',
    '[bcdfgjkmnpqtvwx][šž][bcdfgjmqrswxz]|[šž][sz]|š(?=[a-z]*w)',
  ].join('|'),
  'g',
);

/** Letters that are seldom met, even in the languages that have them. */
export const RARE_LETTERS = 'ðþœìùûîïëõďťňľĺŕźđôªºģķļņ';

/** Each script's letters from the most to the least common; those not listed are rare. */
export const CYRILLIC_BY_FREQUENCY = 'оеаинтсрвлкмдпуяыіьгзбчйхжшюцщэфёїєъ';
export const GREEK_BY_FREQUENCY = 'αοιετσνηυρπκμλςωάίόέδγήύχθφώβξζψ';
export const HEBREW_BY_FREQUENCY = 'יוהלארתבמשנעםדקחכפןסגטצזךףץ';
export const ARABIC_BY_FREQUENCY = 'اليمونرتبةعدسفهكقأحجشطصىخإضزثذغئءظآؤ';

export const THAI_BY_FREQUENCY = 'านรอกเมง่ยัวสิล้ดทตีะปบคหแพชจขใุ์ไืูศโึำ็ณธถซผภญษฟฐ';

/** Signs that turn up in ordinary tables. */
export const COMMON_SIGNS = '€£¥°§©®™±×½¼¾²³µ«»–—‘’“”„…•·№¿¡´׳״\u00a0';
