<?php
/**
 * Plugin Name: Bobbin
 * Description: Garment templates, designs, rosters and spreadsheets, handled in the visitor's browser. Adds the Bobbin block and the [bobbin] shortcode.
 * Version: {{version}}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: bobbin-elements
 */

namespace Bobbin;

defined( 'ABSPATH' ) || exit;

/** In the scripts' addresses, so that a browser never pairs a cached one with newer files. */
const VERSION = '{{version}}-{{build}}';

/** Each tag with its attributes, as generated from the element manifest. */
function tags(): array {
	static $tags;
	return $tags ??= wp_json_file_decode( __DIR__ . '/tags.json', array( 'associative' => true ) );
}

/** Authors may not write forms, so they may not have visitors' files sent to another site either. */
function may_upload_to( string $url ): bool {
	// Browsers find a host in more spellings than PHP does, so only two plain forms are taken.
	$is_own = preg_match( '#^/(?![/\\\\])#', $url ) || 0 === strpos( $url, home_url( '/' ) );
	return (bool) apply_filters( 'bobbin_may_upload_to', $is_own, $url );
}

/** A mistake is shown to those who can mend it. */
function notice( string $message ): string {
	return current_user_can( 'edit_posts' ) ? '<p role="alert">' . esc_html( $message ) . '</p>' : '';
}

/** Only known tags and attributes are printed, so this gives an author no way to add a script. */
function element( string $tag, array $given ): string {
	if ( ! isset( tags()[ $tag ] ) ) {
		/* translators: %s: the list of tags. */
		return notice( sprintf( __( 'Bobbin: "tag" must be one of %s.', 'bobbin-elements' ), implode( ', ', array_keys( tags() ) ) ) );
	}
	$html   = '';
	$styles = '';
	foreach ( tags()[ $tag ] as $name => $attribute ) {
		$value = is_scalar( $given[ $name ] ?? null ) ? (string) $given[ $name ] : '';
		if ( '' === $value ) {
			continue;
		}
		if ( 'action' === $name ) {
			$value = esc_url_raw( $value );
			if ( ! may_upload_to( $value ) ) {
				return notice( __( 'Bobbin: "action" must be an address on this site, such as /upload.', 'bobbin-elements' ) );
			}
		}
		if ( 'switch' === $attribute['kind'] ) {
			$html .= filter_var( $value, FILTER_VALIDATE_BOOLEAN ) ? " $name" : '';
		} elseif ( 'colour' === $attribute['kind'] ) {
			$styles .= sanitize_hex_color( $value ) ? "--bobbin-$name:$value;" : '';
		} else {
			$html .= sprintf( ' %s="%s"', $name, esc_attr( $value ) );
		}
	}
	wp_enqueue_style( 'bobbin-elements' );
	wp_enqueue_script( 'bobbin-elements' );
	return sprintf( '<%1$s%2$s%3$s></%1$s>', $tag, $html, $styles ? ' style="' . esc_attr( $styles ) . '"' : '' );
}

function shortcode( $given ): string {
	$given = (array) $given;
	// A bare word, such as `required`, arrives under a number.
	$words = array_filter( $given, 'is_int', ARRAY_FILTER_USE_KEY );
	return element( $given['tag'] ?? '', $given + array_fill_keys( $words, 'true' ) );
}

function block( array $block ): string {
	return sprintf( '<div %s>%s</div>', get_block_wrapper_attributes(), element( $block['tag'], $block['settings'] ) );
}

function register(): void {
	wp_register_script( 'bobbin-elements', plugins_url( 'dist/bobbin.classic.js', __FILE__ ), array(), VERSION, true );
	wp_register_script(
		'bobbin-elements-editor',
		plugins_url( 'editor.js', __FILE__ ),
		array( 'wp-blocks', 'wp-block-editor', 'wp-components', 'wp-element', 'wp-i18n' ),
		VERSION,
		true
	);
	wp_register_style( 'bobbin-elements', plugins_url( 'dist/bobbin.css', __FILE__ ), array(), VERSION );
	add_shortcode( 'bobbin', __NAMESPACE__ . '\shortcode' );
	register_block_type( __DIR__, array( 'render_callback' => __NAMESPACE__ . '\block' ) );
}

function describe_tags_to_editor(): void {
	wp_add_inline_script( 'bobbin-elements-editor', 'window.bobbinTags = ' . wp_json_encode( tags() ) . ';', 'before' );
}

add_action( 'init', __NAMESPACE__ . '\register' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\describe_tags_to_editor' );
