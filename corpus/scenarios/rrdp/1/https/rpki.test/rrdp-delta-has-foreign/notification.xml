<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="73d88115-2eb1-471e-ad74-451397ac20a2" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-has-foreign/73d88115-2eb1-471e-ad74-451397ac20a2/1/snapshot.xml" hash="d73a59776b1f38f0e5342f43b24eb5ddf9e163759be93bb1e640bb537426c3b4"/>
</notification>
