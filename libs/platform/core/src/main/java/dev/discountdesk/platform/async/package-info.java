/** Small building blocks for work on the event loop: detached work, coalescing, limits and retries. */
package dev.discountdesk.platform.async;
