import { decode } from './decode.js';

/** `[first, last, cost]` by two-byte code. Each national standard puts its everyday characters in a range of their own. */
const RANGES: Record<string, [number, number, number][]> = {
  shift_jis: [
    [0x8140, 0x8196, 7],
    [0x824f, 0x829a, 8],
    [0x829f, 0x8396, 5],
    [0x889f, 0x9872, 9],
  ],
  gbk: [
    [0xa1a1, 0xa1bf, 7],
    [0xa3a1, 0xa3fe, 8],
    [0xb0a1, 0xd7f9, 11],
  ],
  big5: [
    [0xa140, 0xa17e, 7],
    [0xa440, 0xc67e, 11.5],
  ],
  'euc-kr': [[0xb0a1, 0xc8fe, 11]],
};
/** The characters of names, places and column headings, which short files consist of. */
const FREQUENT: Record<string, string> = {
  shift_jis: '名前氏番号日本東京大阪山田中村佐藤鈴木高橋太郎子花住所都市価格数量商品',
  gbk: '的一是不了人我在有他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可里后小么心多天而能好都然没日于起还发成事只作当想看文无开手十用主行方又如前所本见经头面公同三已老从动两长姓名号码尺寸城市省区县北京海广州深圳东南西王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁伟芳娜敏静丽强磊军洋勇艳杰娟涛明超华平刚价格数量单位金额期产品商备注编类型性别男女电话址队球衣服红蓝白黑色部门员工司订',
  big5: '的一是不了人我在有他這中大來上國個到說們為子和你地出時年姓名號碼尺寸城市縣區台臺北高雄新竹南東西陳林黃張李王吳劉蔡楊許鄭謝郭洪明文志美玲華怡君雅婷俊傑小價格數量單位金額日期產品商備註編類型性別男女電話址',
  'euc-kr':
    '이다는의에을를하가고지한로기서은사도리자대어나시인수정아일부그적해전구보상제주원성동장소국번호름김박최강조윤임민준영현우진희철연경미울산천광격량품명날짜크주',
};
const FREQUENT_COST = 6;
const HALF_WIDTH_KANA_COST = 8;
const RARE_COST = 20;

export const EAST_ASIAN_ENCODINGS = Object.keys(RANGES);

/** Rates the characters of an East Asian encoding. */
export function ideographCosts(encoding: string): (character: string) => number {
  const costs = new Map<string, number>();
  for (const [first, last, cost] of RANGES[encoding] ?? []) {
    const codes: number[] = [];
    const lowestTrail = encoding === 'gbk' || encoding === 'euc-kr' ? 0xa1 : 0x40;
    for (let code = first; code <= last; code++)
      if ((code & 0xff) >= lowestTrail) codes.push(code >> 8, code & 0xff, 0x20);
    for (const character of decode(Uint8Array.from(codes), encoding)) costs.set(character, cost);
  }
  for (const character of FREQUENT[encoding] ?? '') costs.set(character, FREQUENT_COST);
  return (character) => costs.get(character) ?? (/[\uff66-\uff9f]/.test(character) ? HALF_WIDTH_KANA_COST : RARE_COST);
}
