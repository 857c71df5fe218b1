/** Lists in pages, with opaque cursors. */
package dev.discountdesk.platform.paging;
