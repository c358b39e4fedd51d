export const ENGINE_SETTINGS = ['auto', 'paddle', 'tesseract'] as const;
export type EngineSetting = (typeof ENGINE_SETTINGS)[number];
export type EngineName = Exclude<EngineSetting, 'auto'>;

export interface EngineChoice {
  engine: EngineName;
  /** Why `auto` did not take `paddle`. */
  fallbackReason?: string;
}

/** Decides without loading an engine into this process. Rejects if a named engine cannot load. */
export function chooseEngine(setting: EngineSetting): Promise<EngineChoice> {
  if (setting === 'paddle') return Promise.reject(new Error('OCR_ENGINE=paddle cannot load: it is not installed.'));
  return Promise.resolve({ engine: 'tesseract' });
}
