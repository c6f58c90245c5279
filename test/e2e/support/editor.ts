import { expect, type Locator, type Page } from '@playwright/test';

/** In edit mode, opens the editor of the view's first card. */
export async function openButtonEditor(page: Page): Promise<Locator> {
  await page.locator('hui-card-options').first().locator('.card-actions > ha-button').click();
  const editor = page.locator('button-card-editor');
  await expect(editor.locator('[data-path=entity] ha-selector').first()).toBeVisible();
  return editor;
}

export async function expandEverything(editor: Locator): Promise<void> {
  await editor.evaluate(async (element: any) => {
    for (let closed; (closed = element.shadowRoot.querySelector('ha-expansion-panel:not([expanded])'));) {
      await closed.updateComplete;
      closed.shadowRoot.querySelector('#summary').click();
      do await new Promise((resolve) => setTimeout(resolve));
      while (!closed.hasAttribute('expanded'));
    }
  });
}
