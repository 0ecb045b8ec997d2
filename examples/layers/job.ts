import { expose } from 'bobbin-elements/worker';
import { drawLayer } from './draw-layer.ts';

export default expose(drawLayer);
