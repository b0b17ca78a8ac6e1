<script>
  const { children } = $props();
</script>

<a href="/">Home</a> <a href="/about">About</a>
{@render children()}
