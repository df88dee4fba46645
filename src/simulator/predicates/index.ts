export { mismatchOfConditions, mismatchOfEntityConditions, testPredicateId } from './conditions'
export { mismatchOfDamage, mismatchOfDamageSource } from './damage'
export { mismatchOfEffects, mismatchOfEntity } from './entity'
export { itemTestOf, mismatchOfItem } from './item'
export {
  mismatchOfBlock,
  mismatchOfDistance,
  mismatchOfLocation,
  mismatchOfStates,
} from './location'
export {
  firstMismatch,
  mismatchOfBoolean,
  mismatchOfId,
  mismatchOfRange,
  type Mismatch,
  type Verdict,
} from './mismatch'
