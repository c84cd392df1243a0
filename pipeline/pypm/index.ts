export { type Delay, delayWeights } from './delay.ts';
export { alphaOfDelta, deltaOfAlpha, perMillion, uncorrectedContagious } from './indicators.ts';
export { type Connector, MODEL_FORMAT, type Model, type ModelEvent, type Population } from './model.ts';
export { loadModel, saveModel } from './model-json.ts';
export { parametersOf, REFERENCE_PARAMETERS, referenceModel, type Scenario } from './reference-model.ts';
export { delaySettings, type Responses, responses } from './responses.ts';
export { expectations, type Histories, simulate } from './run.ts';
