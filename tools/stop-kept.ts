import { stopKeptServers } from '../test/e2e/support/servers';

await stopKeptServers();
