import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { aptInstall, findProgram } from '../../scripts/programs.mjs';
import { freePort, untilListening } from '../support/ports.js';
import { scratchFolder } from '../support/programs.js';

const DEBIAN_WORDPRESS = '/usr/share/wordpress';
const THEME = 'twentytwentythree';
export const PASSWORD = 'only-for-this-trial';

function daemon(program, args, options) {
  const child = spawn(program, args, { stdio: 'ignore', detached: true, ...options });
  after(() => process.kill(-child.pid, 'SIGKILL'));
}

async function startDatabase(folder) {
  const port = await freePort();
  const own = ['--no-defaults', `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  execFileSync('mariadb-install-db', [...own, '--auth-root-authentication-method=normal'], { stdio: 'ignore' });
  daemon(findProgram('mariadbd', '/usr/sbin/mariadbd'), [
    ...own,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    `--socket=${folder}/socket`,
  ]);
  await untilListening(port);
  execFileSync('mariadb', ['--no-defaults', `--socket=${folder}/socket`, '-uroot', '-e', 'CREATE DATABASE site']);
  return port;
}

/** A new WordPress from Debian's package, on loopback, with the users `admin` and `author`. It asks no other host for anything. */
export async function startSite() {
  if (!existsSync(DEBIAN_WORDPRESS) || !findProgram('mariadb-install-db') || !findProgram('php')) {
    aptInstall('wordpress', `wordpress-theme-${THEME}`, 'mariadb-server', 'php-cli', 'php-mysql');
  }
  const folder = scratchFolder();
  const site = join(folder, 'site');
  execFileSync('cp', ['-rL', DEBIAN_WORDPRESS, site]);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const settings = {
    DB_NAME: 'site',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `127.0.0.1:${await startDatabase(folder)}`,
    WP_HOME: url,
    WP_SITEURL: url,
    WP_DEFAULT_THEME: THEME,
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    FS_METHOD: 'direct',
  };
  const defines = Object.entries(settings).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  const config = ['<?php', ...defines, "$table_prefix = 'wp_';", "require_once ABSPATH . 'wp-settings.php';"];
  writeFileSync(join(site, 'wp-config.php'), config.join('\n'));
  const install = `
    define('WP_INSTALLING', true);
    function wp_new_blog_notification() {}
    require '${site}/wp-load.php';
    require ABSPATH . 'wp-admin/includes/upgrade.php';
    wp_install('Trial', 'admin', 'admin@example.invalid', false, '', '${PASSWORD}');
    update_option('show_avatars', 0);
    wp_insert_user(['user_login' => 'author', 'user_pass' => '${PASSWORD}', 'role' => 'author']);`;
  execFileSync('php', ['-r', install]);
  // WordPress refuses SVG and JSON uploads, so a site's owner puts the kit's files on the server.
  cpSync('demo/kit', join(site, 'kit'), { recursive: true });
  const limits = ['-d', 'upload_max_filesize=16M', '-d', 'post_max_size=16M'];
  daemon('php', [...limits, '-S', `127.0.0.1:${port}`, '-t', site], {
    env: { ...process.env, PHP_CLI_SERVER_WORKERS: '4' },
  });
  await untilListening(port);
  return url;
}
