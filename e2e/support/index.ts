export { expect } from '@playwright/test'
export { zipOf } from '../../src/testing/zips'
export { downloadZip, expectSaved, importPack } from './packs'
export { test } from './test'
