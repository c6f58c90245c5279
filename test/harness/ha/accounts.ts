import { createConnection, createLongLivedTokenAuth, type Connection } from 'home-assistant-js-websocket';
import WebSocket from 'ws';

Object.assign(globalThis, { WebSocket });

export interface Account {
  id: string;
  name: string;
  refreshToken: string;
}

export interface Credentials {
  name: string;
  username: string;
  password: string;
}

export async function post<Result>(url: string, body: object, token?: string): Promise<Result> {
  const response = await fetch(url, {
    method: 'POST',
    headers: token ? { authorization: `Bearer ${token}` } : {},
    body: body instanceof URLSearchParams ? body : JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return response.json() as Promise<Result>;
}

const requestToken = (url: string, grant: Record<string, string>) =>
  post<{ access_token: string; refresh_token: string; expires_in: number }>(
    `${url}/auth/token`,
    new URLSearchParams({ client_id: `${url}/`, ...grant }),
  );

/** What the frontend keeps in `localStorage.hassTokens` once it is logged in. */
export async function tokensFor(url: string, { refreshToken }: Pick<Account, 'refreshToken'>) {
  const tokens = await requestToken(url, { grant_type: 'refresh_token', refresh_token: refreshToken });
  return {
    ...tokens,
    refresh_token: refreshToken,
    hassUrl: url,
    clientId: `${url}/`,
    expires: Date.now() + tokens.expires_in * 1000,
  };
}

export async function connect(url: string, account: Pick<Account, 'refreshToken'>): Promise<Connection> {
  return createConnection({ auth: createLongLivedTokenAuth(url, (await tokensFor(url, account)).access_token) });
}

async function accountFrom(url: string, code: string): Promise<Account> {
  const { refresh_token: refreshToken } = await requestToken(url, { grant_type: 'authorization_code', code });
  const connection = await connect(url, { refreshToken });
  const { id, name } = await connection.sendMessagePromise<Account>({ type: 'auth/current_user' });
  connection.close();
  return { id, name, refreshToken };
}

export async function createOwner(url: string, credentials: Credentials): Promise<Account> {
  const { auth_code } = await post<{ auth_code: string }>(`${url}/api/onboarding/users`, {
    ...credentials,
    client_id: `${url}/`,
    language: 'en',
  });
  return accountFrom(url, auth_code);
}

/** A new login, with a refresh token of its own. */
export async function logIn(url: string, { username, password }: Omit<Credentials, 'name'>): Promise<Account> {
  const client_id = `${url}/`;
  const { flow_id } = await post<{ flow_id: string }>(`${url}/auth/login_flow`, {
    client_id,
    handler: ['homeassistant', null],
    redirect_uri: client_id,
  });
  const { result } = await post<{ result: string }>(`${url}/auth/login_flow/${flow_id}`, {
    client_id,
    username,
    password,
  });
  return accountFrom(url, result);
}
