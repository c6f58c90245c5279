import type { DashboardLibrary } from '../../button/config/library';
import type { TemplateTools } from '../../button/editor/template-tools';
import { loadWords } from '../../words';
import { firstCard, suggest } from '../looks/cards';
import { Gallery } from '../looks/gallery';
import { drafts } from './draft';
import { ImportPage } from './pages/import';
import { ListPage } from './pages/list';
import { SavePage } from './pages/save';
import { TemplatePage } from './pages/template';
import { Preview } from './preview';
import { saveWithTemplates } from './saving';
import { TextToCopy } from './text-to-copy';
import { ButtonTools } from './tools';
import { Workbench } from './workbench';

const ELEMENTS = {
  'bobbin-button-preview': Preview,
  'bobbin-text-to-copy': TextToCopy,
  'bobbin-look-gallery': Gallery,
  'bobbin-template-list': ListPage,
  'bobbin-template-page': TemplatePage,
  'bobbin-template-save': SavePage,
  'bobbin-template-import': ImportPage,
  'bobbin-button-tools': ButtonTools,
  'bobbin-workbench': Workbench,
};

/** The module calls this once, and hands over the way to its library. */
export function startTemplateTools(savedLibrary: () => DashboardLibrary): TemplateTools {
  drafts.start(savedLibrary);
  for (const [tag, element] of Object.entries(ELEMENTS)) customElements.define(tag, element);
  void loadWords();
  return {
    withDrafts: (saved) => drafts.library(saved),
    save: (config, save) => saveWithTemplates(config, save, savedLibrary()),
    firstCard,
    suggest,
  };
}
