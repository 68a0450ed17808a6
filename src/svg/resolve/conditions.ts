import type { XmlElement } from '../xml/element.js';

const primaryOf = (tag: string): string => tag.trim().toLowerCase().split('-')[0];

/** Whether an element's `requiredExtensions` and `systemLanguage` let it be drawn. */
export function meetsConditions({ attributes }: XmlElement, languages: readonly string[]): boolean {
  const { requiredExtensions, systemLanguage } = attributes;
  if (requiredExtensions !== undefined) return false;
  if (systemLanguage === undefined) return true;
  return systemLanguage.split(',').some((tag) => languages.some((own) => primaryOf(own) === primaryOf(tag)));
}
