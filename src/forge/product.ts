import type { HomeAssistant } from '../ha/core/types';
import { BUILDERS } from '../ha/forge/builders';
import type { BuildContext, Built } from '../ha/forge/built';
import { sameTree } from '../input/tree';
import type { PlainMap } from '../input/values';
import type { Mold } from './config/molds';

/** The element that one forge has built. It is kept for as long as the mold stays, and given each new config. */
export class Product {
  private current: { mold: Mold; built: Built; config: PlainMap } | undefined;
  private isLoading = false;

  /** `loaded` is called when a build can be tried again, for which Home Assistant's code was missing. */
  constructor(
    private readonly root: ShadowRoot,
    private readonly context: BuildContext,
    private readonly loaded: () => void,
  ) {}

  get built(): Built | undefined {
    return this.current?.built;
  }

  get config(): PlainMap {
    return this.current?.config ?? {};
  }

  make(mold: Mold, config: PlainMap): void {
    if (this.current?.mold !== mold) this.build(mold, config);
    else if (!sameTree(config, this.current.config)) {
      this.current.config = config;
      this.current.built.reconfigure(config);
    }
  }

  setHass(hass: HomeAssistant): void {
    this.current?.built.setHass(hass);
  }

  remove(): void {
    this.current?.built.remove();
    this.current = undefined;
  }

  private build(mold: Mold, config: PlainMap): void {
    this.remove();
    const builder = BUILDERS[mold.builds];
    const loading = builder.load(this.context);
    if (!loading) this.current = { mold, config, built: builder.build(config, this.root, this.context) };
    else if (!this.isLoading) {
      this.isLoading = true;
      void loading.then(() => {
        this.isLoading = false;
        this.loaded();
      });
    }
  }
}
