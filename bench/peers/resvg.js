import { initWasm, Resvg } from '@resvg/resvg-wasm';

self.onmessage = async ({ data: { wasm, svg, width } }) => {
  if (wasm) return postMessage(await initWasm(wasm));
  const drawing = new Resvg(svg, { fitTo: { mode: 'width', value: width } });
  const image = drawing.render();
  image.free();
  drawing.free();
  postMessage('drawn');
};
