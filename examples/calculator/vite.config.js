import { inlineWorker } from 'bobbin-elements/rollup';

export default { base: './', plugins: [inlineWorker()] };
