/** The discount policy, which client-service keeps and validation-service applies. */
package dev.discountdesk.contracts.policy;
