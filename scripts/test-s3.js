import { buildIfNeeded } from './build-app.js';
import { installIfNeeded } from './install-packages.js';
import { startPostgres } from './postgres.js';
import { runTests } from './run.js';
import { startSeaweedFs } from './seaweedfs.js';

installIfNeeded();
buildIfNeeded();
const TEST_POSTGRES = await startPostgres({ durable: false });
const { url, accessKeyId, secretAccessKey } = await startSeaweedFs();
runTests('s3', {
  ...process.env,
  TEST_POSTGRES,
  TEST_S3_URL: url,
  S3_ACCESS_KEY_ID: accessKeyId,
  S3_SECRET_ACCESS_KEY: secretAccessKey
});
