import { applyDecorators, Controller, HttpCode, UseInterceptors, type Type } from '@nestjs/common';
import { ApiExtraModels, ApiOperation, ApiResponse, ApiTags, getSchemaPath } from '@nestjs/swagger';
import { Roles, VersionTagInterceptor } from '../api/index.js';

/** A controller under `/api`, for admins and staff, whose answers carry their version as the ETag. */
export function Resource(name: string): ClassDecorator {
  return applyDecorators(
    ApiTags(name),
    Controller(`api/${name}`),
    Roles('admin', 'staff'),
    UseInterceptors(VersionTagInterceptor),
  );
}

/** Sets a route's status and describes it in OpenAPI. Without a type, it answers 204. */
export function Answers(summary: string, type?: Type, status = type ? 200 : 204): MethodDecorator {
  return applyDecorators(HttpCode(status), ApiOperation({ summary }), ApiResponse({ status, type }));
}

/** Describes a route that answers with a page. */
export function Lists(summary: string, item: Type): MethodDecorator {
  const properties = {
    items: { type: 'array', items: { $ref: getSchemaPath(item) } },
    next: { type: 'string', nullable: true, description: 'The cursor of the next page.' },
  };
  return applyDecorators(
    ApiOperation({ summary }),
    ApiExtraModels(item),
    ApiResponse({ status: 200, schema: { type: 'object', required: ['items', 'next'], properties } }),
  );
}
