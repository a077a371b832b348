export { KeyRotation, type KeyStatus } from './key-rotation.js';
export { SubjectErasedError } from './key-table.js';
export { PersonalData } from './personal-data.js';
export { showable } from './showable.js';
