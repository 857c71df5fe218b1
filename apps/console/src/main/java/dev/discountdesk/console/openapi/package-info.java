/** The public API's OpenAPI document. It belongs to no one service, so the console serves it. */
package dev.discountdesk.console.openapi;
