import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Connection, HassEntity, MessageBase } from 'home-assistant-js-websocket';
import { BUNDLE } from '../paths';
import { HA_VERSION } from '../setup/python';
import { until } from '../wait';
import { connect, createOwner, logIn, post, tokensFor, type Account } from './accounts';
import { toYaml, writeConfigFile, writeConfigFolder, type Setup } from './config-folder';
import { freePort, isAlive, logOf, spawnServer, stopServer, whenServing } from './server';

export interface StartOptions extends Setup {
  version?: string;
  /** Used if it is free. */
  port?: number;
  /** False leaves Home Assistant running when this process ends. */
  stopOnExit?: boolean;
}

/** Enough to reach a running Home Assistant from another process. */
export interface Handle {
  url: string;
  folder: string;
  version: string;
  pid: number;
  admin: Account;
  password: string;
}

const shortId = () => randomUUID().slice(0, 8);

/** A real Home Assistant on loopback, driven as its administrator. */
export class HomeAssistantInstance {
  connection!: Connection;
  private token = { access_token: '', expires: 0 };

  private constructor(readonly handle: Handle) {}

  static async attach(handle: Handle): Promise<HomeAssistantInstance> {
    const instance = new HomeAssistantInstance(handle);
    await instance.connectWhenRunning();
    return instance;
  }

  get url(): string {
    return this.handle.url;
  }

  get admin(): Account {
    return this.handle.admin;
  }

  private async connectWhenRunning(): Promise<void> {
    this.connection = await until('Home Assistant to accept its login', () =>
      connect(this.url, this.admin).catch(() => undefined),
    );
    await until(
      'Home Assistant to finish starting',
      async () => (await this.ws<{ state: string }>({ type: 'get_config' })).state === 'RUNNING',
    );
  }

  ws<Result = unknown>(message: MessageBase): Promise<Result> {
    return this.connection.sendMessagePromise(message);
  }

  async post<Result = unknown>(path: string, body: object): Promise<Result> {
    if (this.token.expires < Date.now() + 60_000) this.token = await tokensFor(this.url, this.admin);
    return post(this.url + path, body, this.token.access_token);
  }

  callService(action: string, data: object = {}): Promise<unknown> {
    const [domain, service] = action.split('.');
    return this.ws({ type: 'call_service', domain, service, service_data: data });
  }

  fireEvent(type: string, data: object): Promise<unknown> {
    return this.ws({ type: 'fire_event', event_type: type, event_data: data });
  }

  /** Makes the entity if there is none. */
  setState(entityId: string, state: string | number, attributes: object = {}): Promise<HassEntity> {
    return this.post(`/api/states/${entityId}`, { state: String(state), attributes });
  }

  async getState(entityId: string): Promise<HassEntity | undefined> {
    return (await this.ws<HassEntity[]>({ type: 'get_states' })).find(({ entity_id }) => entity_id === entityId);
  }

  /** Gives the dashboard's address without slashes, such as `test-1a2b3c4d`. */
  async createDashboard(
    config: object,
    { urlPath = `test-${shortId()}`, title = 'Test', inSidebar = false } = {},
  ): Promise<string> {
    await this.ws({ type: 'lovelace/dashboards/create', url_path: urlPath, title, show_in_sidebar: inSidebar });
    await this.saveDashboard(urlPath, config);
    return urlPath;
  }

  async saveDashboard(urlPath: string, config: object): Promise<void> {
    await this.ws({ type: 'lovelace/config/save', url_path: urlPath, config });
  }

  /** Replaces all themes, and makes one of them the default. */
  async setThemes(themes: object, defaultTheme = 'default'): Promise<void> {
    this.writeFile('themes.yaml', toYaml(themes));
    await this.callService('frontend.reload_themes');
    await this.callService('frontend.set_theme', { name: defaultTheme });
  }

  async createUser(name: string, { admin = false } = {}): Promise<Account> {
    const group_ids = [admin ? 'system-admin' : 'system-users'];
    const { user } = await this.ws<{ user: { id: string } }>({ type: 'config/auth/create', name, group_ids });
    const credentials = { username: `user${shortId()}`, password: randomUUID() };
    await this.ws({ type: 'config/auth_provider/homeassistant/create', user_id: user.id, ...credentials });
    return logIn(this.url, credentials);
  }

  /** A websocket of that user's own. The caller closes it. */
  connectAs(account: Account): Promise<Connection> {
    return connect(this.url, account);
  }

  async addIntegration(domain: string): Promise<void> {
    const flows = '/api/config/config_entries/flow';
    const step = await this.post<{ type: string; flow_id: string }>(flows, { handler: domain });
    if (step.type === 'form') await this.post(`${flows}/${step.flow_id}`, {});
  }

  writeFile(path: string, content: string | Buffer): void {
    writeConfigFile(this.handle.folder, path, content);
  }

  log(): string {
    return logOf(this.handle.folder);
  }

  async restart(whileStopped?: () => unknown): Promise<void> {
    const { handle } = this;
    this.connection.close();
    await stopServer(handle.pid, 'SIGTERM');
    await whileStopped?.();
    handle.pid = spawnServer(handle.folder, handle.version);
    await whenServing(handle.url, handle.pid, handle.folder);
    await this.connectWhenRunning();
  }

  async stop(): Promise<void> {
    this.connection.close();
    await discard(this.handle);
  }
}

export async function discard({ pid, folder }: Pick<Handle, 'pid' | 'folder'>): Promise<void> {
  await stopServer(pid, 'SIGKILL');
  rmSync(folder, { recursive: true, force: true });
}

function stopWithThisProcess(server: Pick<Handle, 'pid' | 'folder'>): void {
  process.setMaxListeners(0);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(130));
  process.once('exit', () => {
    if (!existsSync(server.folder)) return;
    if (isAlive(server.pid)) process.kill(server.pid, 'SIGKILL');
    rmSync(server.folder, { recursive: true, force: true, maxRetries: 5 });
  });
}

/** Starts a new Home Assistant in a temporary folder. Its only resource is Bobbin, unless `resources` says otherwise. */
export async function startHomeAssistant(options: StartOptions = {}): Promise<HomeAssistantInstance> {
  const { version = HA_VERSION, stopOnExit = true, resources = [BUNDLE], integrations = [] } = options;
  const folder = mkdtempSync(join(tmpdir(), 'bobbin-ha-'));
  const port = await freePort(options.port);
  writeConfigFolder(folder, port, version, { ...options, resources });
  const server = {
    url: `http://127.0.0.1:${port}`,
    folder,
    version,
    password: randomUUID(),
    pid: spawnServer(folder, version),
  };
  if (stopOnExit) stopWithThisProcess(server);
  try {
    await whenServing(server.url, server.pid, folder);
    await until('the onboarding service', async () => (await fetch(`${server.url}/api/onboarding`)).ok);
    const admin = await createOwner(server.url, { name: 'Admin', username: 'admin', password: server.password });
    const instance = await HomeAssistantInstance.attach(Object.assign(server, { admin }));
    for (const path of integrations) await instance.addIntegration(basename(path));
    return instance;
  } catch (error) {
    await discard(server);
    throw error;
  }
}
