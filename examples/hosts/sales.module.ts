import { Module } from '@nestjs/common';
// #region crm
import { CrmModule } from 'nestjs-annals/crm';

@Module({ imports: [CrmModule] })
export class SalesModule {}
// #endregion
