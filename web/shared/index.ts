import './styles/index.css';

export * from './button';
export * from './counting';
export * from './crash-guard';
export * from './dialog';
export * from './fields';
export * from './request';
export * from './states';
export * from './surfaces';
export * from './table';
export * from './theme';
export * from './toasts';
