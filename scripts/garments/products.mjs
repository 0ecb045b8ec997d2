export const FONT = 'BarlowCondensed-Bold.ttf';
export const kitFile = (name) => new URL(`../../demo/kit/${name}`, import.meta.url);

const FABRIC = 'Polyester interlock, 145 g/m²';

export const PRODUCTS = [
  {
    id: 'tee',
    name: 'Club tee',
    style: 'SAMPLE-T1',
    fabric: FABRIC,
    sewing: 'Four-thread overlock; twin-needle hems; 20 mm rib collar, cut separately.',
  },
  {
    id: 'shorts',
    name: 'Match shorts',
    style: 'SAMPLE-S1',
    fabric: 'Polyester microfibre, 130 g/m²',
    sewing: 'Four-thread overlock; twin-needle hems; 40 mm elastic waistband with cord, cut separately.',
  },
  {
    id: 'vest',
    name: 'Running vest',
    style: 'SAMPLE-V1',
    fabric: FABRIC,
    sewing: 'Four-thread overlock; twin-needle hem; 12 mm binding at neck and armholes, cut separately.',
  },
];
