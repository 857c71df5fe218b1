/** Who the caller is, which roles count, and the local profile that runs without login. */
package dev.discountdesk.platform.login;
