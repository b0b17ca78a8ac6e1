<script>
  const { data } = $props();
</script>

<p id="hall">{data.hall}</p>
