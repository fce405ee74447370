<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="060bacc9-1a8d-4826-af97-75181875454b" serial="2">
<snapshot uri="https://rpki.test/060bacc9-1a8d-4826-af97-75181875454b/2/snapshot.xml" hash="89b30c9e56ba42be450ce16382b8cfd884af6afce11a2f8d637105a3f03ee729"/>
<delta serial="2" uri="https://rpki.test/060bacc9-1a8d-4826-af97-75181875454b/2/delta.xml" hash="26f6a52a582120cf9ccbd75ee6f932e6eac6b0a1e681098e6a2890524feef4e4"/>
</notification>
