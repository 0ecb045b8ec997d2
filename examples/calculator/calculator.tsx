import { type BobbinError, createPool } from 'bobbin-elements';
import { type ReactElement, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type evaluate from './evaluate.ts';
import source from './evaluate.ts?inline-worker';

const pool = createPool<typeof evaluate>(source, { size: 1 });

function Calculator(): ReactElement {
  const [expression, setExpression] = useState('2 * (3 + 4)');
  const [answer, setAnswer] = useState('');

  useEffect(() => {
    let current = true;
    pool
      .run(expression, { timeout: 2000 })
      .then(String, (error: BobbinError) => error.message)
      .then((text) => current && setAnswer(text));
    return () => {
      current = false;
    };
  }, [expression]);

  return (
    <p>
      <label>
        Expression <input value={expression} onChange={(event) => setExpression(event.target.value)} />
      </label>{' '}
      = <output>{answer}</output>
    </p>
  );
}

createRoot(document.querySelector('#calculator')!).render(<Calculator />);
