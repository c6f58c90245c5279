// Finds, by trying, the place in the block from which a control changes a part and nothing else.
import type { Owner } from '../../../ha/picker/owners';
import { TILE_ICON } from '../../../ha/picker/roles';
import type { Place } from '../block/places';
import { addressOf, hostsTo } from '../parts/address';
import { flatLine } from '../parts/flat-tree';
import { isInside, type Part } from '../parts/parts';
import { CONTROLS, type Control } from './controls';
import { gaugesOf, looksOf, read, readingFor, tryForced, tryRule, withoutTransitions, type Gauge } from './probe';
import { ownerOf, type Survey, type Written } from './survey';
import { isThemeWide, variablesBehind } from './variables';

/** One control on one part. */
export interface Aim {
  survey: Survey;
  owner: Owner;
  part: Part;
  control: Control;
}

/** An element to carry a declaration, and its property. */
interface Way {
  element: Element;
  property: string;
}

/** Outranks a card's own `!important`, by the weight of an id. */
const HEAVIER = ':not(#any)';

const isVariable = (property: string) => property.startsWith('--');

const lineOf = ({ part, owner }: Aim) => flatLine(part.painter, owner.element);

function tileIconOf(aim: Aim): Element | undefined {
  const { part, control } = aim;
  if (part.kind !== 'icon' || control.id !== 'color') return undefined;
  const holder = part.element.parentElement ?? lineOf(aim).find(({ localName }) => localName === TILE_ICON.tag);
  return holder?.localName === TILE_ICON.tag ? holder : undefined;
}

/** Gives the function that says, during a trial, how many gauges show it. None count if anything else has changed. */
function scorer(aim: Aim, { element, property }: Way): () => number {
  const { survey, part, control } = aim;
  const gauges = gaugesOf(part, control, element);
  const wanted = gauges.map((gauge) => readingFor(gauge, control, control.trial));
  const isOwn = (element === part.element || element === part.painter) && !isVariable(property);
  const disc = element === tileIconOf(aim) ? part.parent : undefined;
  const bystanders = (isOwn ? [] : survey.parts).filter((each) => each !== disc);
  const restOf = (each: Part) => {
    const { ink, box } = looksOf(each);
    if (control.reaches && isInside(each, part)) return box;
    return each === part ? ink : ink + box;
  };
  const before = bystanders.map(restOf);
  return () => {
    const count = gauges.filter((gauge, index) => read(gauge) === wanted[index]).length;
    return count > 0 && bystanders.every((each, index) => restOf(each) === before[index]) ? count : 0;
  };
}

/** An icon's wrapper is often no box, and cannot be sized or moved. Nor can other inline elements. */
function ownElements({ part, control }: Aim): Element[] {
  const needsBox = ['animation', 'width', 'height'].includes(control.id);
  const isInline = getComputedStyle(part.element).display === 'inline';
  if (part.kind === 'icon' && needsBox && isInline) return [part.painter];
  return control.reaches ? [...new Set([part.element, part.painter])] : [part.element];
}

/** Shortest path first. In each tree, the element nearest to the part carries the declaration. */
function* waysFor(aim: Aim): Generator<Way> {
  const { owner, part, control } = aim;
  const [property = ''] = control.properties(part);
  const tileIcon = tileIconOf(aim);
  if (tileIcon) yield { element: tileIcon, property: TILE_ICON.colour };

  const line = flatLine(part.element, owner.element);
  const depthOf = (element: Element) => hostsTo(element, owner)?.length ?? Infinity;
  const gauges = gaugesOf(part, control);
  const variablesOf = ({ element, property }: Gauge) => variablesBehind(flatLine(element, owner.element), property);
  let variables: string[] | undefined;
  const throughVariables = (element: Element) => {
    variables ??= [...new Set(gauges.slice(0, 3).flatMap(variablesOf))];
    // The texts in a group have no other thing in common than the theme's variables.
    const isGroup = part.kind === 'box' && control.reaches;
    return variables.filter((name) => isGroup || !isThemeWide(name)).map((name) => ({ element, property: name }));
  };

  for (let depth = 0; depth < depthOf(part.element) && depth < line.length; depth++) {
    const index = line.findIndex((element) => depthOf(element) === depth);
    const element = line[index];
    // What a script paints may look open to the outside now, and be overruled in the next state.
    const isScripted = control.followsState && line.slice(0, index).some((each) => each.hasAttribute('style'));
    if (!element || isScripted) continue;
    if (control.reaches) yield { element, property };
    yield* throughVariables(element);
  }
  for (const element of ownElements(aim)) yield { element, property };
  yield* throughVariables(part.element);
}

/** The ways to write one declaration, the mildest first. */
function placesFor({ owner, part, control }: Aim, { element, property }: Way): Place[] {
  const address = addressOf(element, owner);
  if (!address) return [];
  const pseudo = (control.id === 'background' && !isVariable(property) && part.backdrop) || '';
  const placeWith = (important: boolean, weight = '') => {
    return { paths: address.paths, selector: address.selector + weight + pseudo, property, important };
  };
  const mayBeOutranked = control.followsState && (!isVariable(property) || element.hasAttribute('style'));
  const forceful = [placeWith(true), ...(address.selector === ':host' ? [] : [placeWith(true, HEAVIER)])];
  return mayBeOutranked ? forceful : [placeWith(false), ...forceful];
}

/** Of a part with several texts in it, the way that reaches the most. Call it without transitions. */
export function findPlace(aim: Aim): Place | undefined {
  const { part, control } = aim;
  const total = gaugesOf(part, control).length;
  let best: { place: Place; score: number } | undefined;
  for (const way of total > 0 ? waysFor(aim) : []) {
    const score = scorer(aim, way);
    for (const place of placesFor(aim, way)) {
      // A border has no width until it has a style.
      const border = control.id === 'border-width' ? 'border-style: solid;' : '';
      const declaration = `${border}${place.property}: ${control.trial}${place.important ? ' !important' : ''}`;
      const reached = tryRule(way.element, place.selector, declaration, score);
      if (reached === total) return place;
      if (reached > (best?.score ?? 0)) best = { place, score: reached };
    }
  }
  return best?.place;
}

function isOwnDeclaration({ part, control }: Aim, { element, pseudo, place }: Written): boolean {
  const isOnPart = element === part.element || element === part.painter;
  const fitsPseudo = control.id === 'background' ? pseudo === (part.backdrop ?? pseudo) : pseudo === '';
  return isOnPart && fitsPseudo && control.properties(part).includes(place.property);
}

function worksFromOutside(aim: Aim, { element, pseudo, place: { property } }: Written): boolean {
  const { part, control } = aim;
  const mayReach = isVariable(property) || (control.reaches && control.properties(part).includes(property));
  if (!mayReach || pseudo || !lineOf(aim).includes(element)) return false;
  const gauges = gaugesOf(part, control);
  const before = gauges.map(read).join();
  const hasEffect = tryForced(element, property, control.trial, () => gauges.map(read).join() !== before);
  return hasEffect && tryForced(element, property, control.trial, scorer(aim, { element, property })) > 0;
}

/** The place that the block already has for this, whoever wrote it. Call it without transitions. */
export function writtenPlace(aim: Aim): Written | undefined {
  const written = aim.survey.written.filter(({ owner }) => owner === aim.owner).reverse();
  return written.find((each) => isOwnDeclaration(aim, each)) ?? written.find((each) => worksFromOutside(aim, each));
}

function partFor(written: Written, survey: Survey): Part | undefined {
  const { owner, element } = written;
  const aimsAt = (part: Part) => CONTROLS.map((control) => ({ survey, owner, part, control }));
  const inside = survey.parts.filter((part) => flatLine(part.painter, owner.element).includes(element));
  // A group stands for what is in it, so the innermost part has the first claim.
  const candidates = inside.filter((part) => ownerOf(part, survey) === owner).reverse();
  return (
    candidates.find((part) => aimsAt(part).some((aim) => isOwnDeclaration(aim, written))) ??
    candidates.find((part) => aimsAt(part).some((aim) => worksFromOutside(aim, written)))
  );
}

/** The parts that the block has something for, hidden ones too. */
export function styledParts(survey: Survey): Part[] {
  if (survey.written.length === 0) return [];
  const styled = withoutTransitions(survey.element, () => survey.written.map((each) => partFor(each, survey)));
  return survey.parts.filter((part) => styled.includes(part));
}
