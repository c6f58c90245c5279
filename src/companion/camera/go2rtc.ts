import type { Undo } from '../../ha/core/types';
import type { Problem } from '../../problems';
import { Retries } from './retries';
import { publish } from './whip';

/** Keeps a stream published for as long as it is wanted. */
export class Go2rtc {
  state: 'stopped' | 'starting' | 'error' | RTCPeerConnectionState = 'stopped';
  /** It stands through the retries, until one of them connects. */
  fault?: Problem;
  private stream?: MediaStream;
  private endpoint?: string;
  private stop?: Undo;
  private readonly retries = new Retries();

  constructor(private readonly onChange: () => void) {}

  want(stream: MediaStream | undefined, endpoint: string | undefined): void {
    if (stream === this.stream && endpoint === this.endpoint) return;
    this.stream = stream;
    this.endpoint = endpoint;
    this.fault = undefined;
    this.retries.cancel();
    this.restart();
  }

  retryNow(): void {
    if (!this.fault) return;
    this.retries.cancel();
    this.restart();
  }

  private restart(): void {
    const { stream, endpoint } = this;
    this.stop?.();
    this.stop = undefined;
    this.state = 'stopped';
    if (!stream || !endpoint) return;
    this.stop = publish(stream, endpoint, {
      onState: (state) => this.enter(state, state === 'connected' ? undefined : this.fault),
      onFault: (fault) => {
        this.enter('error', fault);
        this.retries.later(() => this.restart());
      },
    });
    this.enter('starting', this.fault);
  }

  private enter(state: Go2rtc['state'], fault: Problem | undefined): void {
    this.state = state;
    this.fault = fault;
    this.onChange();
  }
}
