/** What the services share. docs/platform.md says where it replaces stock Quarkus. */
package dev.discountdesk.platform;
