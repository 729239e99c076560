/** Schema values as bytes, in protobuf's wire encoding: what generated code and the world's store are built on. */
package dev.tickwork.schema.wire;
