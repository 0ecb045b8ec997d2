import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { it } from 'node:test';
import { freePort, untilListening } from '../support/ports.js';
import { needs } from '../support/programs.js';
import { ALL_WELL, startHostSite } from './host-site.js';

const site = await startHostSite();

/** Puppeteer cannot drive WebKit, and this needs only three WebDriver commands. */
async function startWebKit(test) {
  const port = await freePort();
  const options = { stdio: 'ignore', detached: true };
  const driver = spawn(
    'xvfb-run',
    ['--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    options,
  );
  test.after(() => process.kill(-driver.pid));
  await untilListening(port);
  async function post(path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    assert.ok(response.ok, JSON.stringify(value));
    return value;
  }
  const { sessionId, capabilities } = await post('', {
    capabilities: { alwaysMatch: { timeouts: { script: 180_000 } } },
  });
  test.diagnostic(`WebKitGTK ${capabilities.browserVersion}`);
  return (command, body) => post(`/${sessionId}/${command}`, body);
}

it("each tag's main job runs in WebKit", needs('WebKitWebDriver', 'xvfb-run'), async (test) => {
  const send = await startWebKit(test);
  await send('url', { url: site.page() });
  const script = "import('/site/jobs.js').then(({ runAll }) => runAll()).catch(String).then(arguments[0])";
  assert.deepEqual(await send('execute/async', { script, args: [] }), ALL_WELL);
});
