<script lang="ts">
  const { review }: { review: string } = $props();
</script>

<blockquote>{@html review}</blockquote>
