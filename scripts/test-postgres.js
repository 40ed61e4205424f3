import { buildIfNeeded } from './build-app.js';
import { installIfNeeded } from './install-packages.js';
import { installPgBouncerIfNeeded } from './pgbouncer.js';
import { startPostgres } from './postgres.js';
import { runTests } from './run.js';

installIfNeeded();
buildIfNeeded();
installPgBouncerIfNeeded();
// No test cuts the power, so none needs to wait for the disk.
const TEST_POSTGRES = await startPostgres({ durable: false });
runTests('unit/server unit/api unit/sharing simulation postgres', {
  HISTORIES: '60',
  ...process.env,
  TEST_POSTGRES
});
