// Writes the list of strings that a translator starts from.
import { writeFileSync } from 'node:fs';
import { englishPhrases } from '../phrases.mjs';

writeFileSync('dist/strings.json', `${JSON.stringify(Object.fromEntries(await englishPhrases()), null, 2)}\n`);
