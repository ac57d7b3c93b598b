// The node's functions, by their names in the protocol. Only those in use become Wasm imports.
// What they return lies in the host's heap: pass it to `takeSpan` or `takeFixed`.
import { Span } from "./span";

@external("env", "ext_allocator_malloc_version_1")
export declare function ext_allocator_malloc(size: u32): usize;

@external("env", "ext_allocator_free_version_1")
export declare function ext_allocator_free(pointer: usize): void;

@external("env", "ext_storage_get_version_1")
export declare function ext_storage_get(key: Span): Span;

@external("env", "ext_storage_set_version_1")
export declare function ext_storage_set(key: Span, value: Span): void;

@external("env", "ext_storage_append_version_1")
export declare function ext_storage_append(key: Span, item: Span): void;

@external("env", "ext_storage_clear_version_1")
export declare function ext_storage_clear(key: Span): void;

@external("env", "ext_storage_exists_version_1")
export declare function ext_storage_exists(key: Span): u32;

@external("env", "ext_storage_next_key_version_1")
export declare function ext_storage_next_key(key: Span): Span;

@external("env", "ext_storage_clear_prefix_version_2")
export declare function ext_storage_clear_prefix(prefix: Span, limit: Span): Span;

@external("env", "ext_storage_root_version_2")
export declare function ext_storage_root(version: u32): Span;

@external("env", "ext_storage_start_transaction_version_1")
export declare function ext_storage_start_transaction(): void;

@external("env", "ext_storage_commit_transaction_version_1")
export declare function ext_storage_commit_transaction(): void;

@external("env", "ext_storage_rollback_transaction_version_1")
export declare function ext_storage_rollback_transaction(): void;

@external("env", "ext_hashing_blake2_128_version_1")
export declare function ext_hashing_blake2_128(data: Span): usize;

@external("env", "ext_hashing_blake2_256_version_1")
export declare function ext_hashing_blake2_256(data: Span): usize;

@external("env", "ext_hashing_twox_64_version_1")
export declare function ext_hashing_twox_64(data: Span): usize;

@external("env", "ext_hashing_twox_128_version_1")
export declare function ext_hashing_twox_128(data: Span): usize;

@external("env", "ext_hashing_twox_256_version_1")
export declare function ext_hashing_twox_256(data: Span): usize;

@external("env", "ext_hashing_keccak_256_version_1")
export declare function ext_hashing_keccak_256(data: Span): usize;

@external("env", "ext_hashing_sha2_256_version_1")
export declare function ext_hashing_sha2_256(data: Span): usize;

@external("env", "ext_crypto_ed25519_verify_version_1")
export declare function ext_crypto_ed25519_verify(signature: usize, message: Span, key: usize): u32;

@external("env", "ext_crypto_sr25519_verify_version_2")
export declare function ext_crypto_sr25519_verify(signature: usize, message: Span, key: usize): u32;

@external("env", "ext_crypto_secp256k1_ecdsa_recover_compressed_version_2")
export declare function ext_crypto_secp256k1_ecdsa_recover_compressed(
  signature: usize,
  hash: usize,
): Span;

@external("env", "ext_crypto_ed25519_generate_version_1")
export declare function ext_crypto_ed25519_generate(keyType: usize, seed: Span): usize;

@external("env", "ext_crypto_sr25519_generate_version_1")
export declare function ext_crypto_sr25519_generate(keyType: usize, seed: Span): usize;

@external("env", "ext_crypto_ecdsa_generate_version_1")
export declare function ext_crypto_ecdsa_generate(keyType: usize, seed: Span): usize;

@external("env", "ext_crypto_ed25519_sign_version_1")
export declare function ext_crypto_ed25519_sign(keyType: usize, key: usize, message: Span): Span;

@external("env", "ext_crypto_sr25519_sign_version_1")
export declare function ext_crypto_sr25519_sign(keyType: usize, key: usize, message: Span): Span;

@external("env", "ext_crypto_ecdsa_sign_version_1")
export declare function ext_crypto_ecdsa_sign(keyType: usize, key: usize, message: Span): Span;

@external("env", "ext_trie_blake2_256_ordered_root_version_2")
export declare function ext_trie_blake2_256_ordered_root(items: Span, version: u32): usize;

@external("env", "ext_logging_log_version_1")
export declare function ext_logging_log(level: u32, target: Span, message: Span): void;

@external("env", "ext_logging_max_level_version_1")
export declare function ext_logging_max_level(): u32;

@external("env", "ext_misc_runtime_version_version_1")
export declare function ext_misc_runtime_version(code: Span): Span;

@external("env", "ext_panic_handler_abort_on_panic_version_1")
export declare function ext_panic_handler_abort_on_panic(message: Span): void;

@external("env", "ext_offchain_is_validator_version_1")
export declare function ext_offchain_is_validator(): u32;

@external("env", "ext_offchain_timestamp_version_1")
export declare function ext_offchain_timestamp(): u64;

@external("env", "ext_offchain_random_seed_version_1")
export declare function ext_offchain_random_seed(): usize;

@external("env", "ext_offchain_submit_transaction_version_1")
export declare function ext_offchain_submit_transaction(extrinsic: Span): Span;

@external("env", "ext_offchain_local_storage_get_version_1")
export declare function ext_offchain_local_storage_get(kind: u32, key: Span): Span;

@external("env", "ext_offchain_local_storage_set_version_1")
export declare function ext_offchain_local_storage_set(kind: u32, key: Span, value: Span): void;

@external("env", "ext_offchain_local_storage_clear_version_1")
export declare function ext_offchain_local_storage_clear(kind: u32, key: Span): void;
