/** Recording a file of charges, and the schedules of bill groups. */
package dev.discountdesk.console.billing;
