import { expose } from 'bobbin-elements/worker';
import Evaluator from 'math-expression-evaluator';

const evaluator = new Evaluator();

export default expose((expression: string): number => evaluator.eval(expression));
