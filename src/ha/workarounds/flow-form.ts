import { hookMethod } from '../core/hooks';

interface Field {
  required?: boolean;
  default?: unknown;
  selector?: object;
  schema?: Field[];
}

/** A set-up form throws if a required field has no default and a selector that Home Assistant does not know. */
export function startFlowFieldsEmpty(selector: string): void {
  const fill = (field: Field): void => {
    field.schema?.forEach(fill);
    if (field.required && field.selector && selector in field.selector) field.default ??= '';
  };
  hookMethod<{ step?: { data_schema?: Field[] } }>('step-flow-form', 'performUpdate', {
    before: ({ step }) => step?.data_schema?.forEach(fill),
  });
}
