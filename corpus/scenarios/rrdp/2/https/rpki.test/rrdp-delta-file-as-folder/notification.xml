<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4fee222f-5bc2-4a67-ac00-7fd488820735" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-file-as-folder/4fee222f-5bc2-4a67-ac00-7fd488820735/2/snapshot.xml" hash="e92f6d063ff2dc4aa116cc77e23106756503cbf1f7fd3d9badfe4a43a9edcc19"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-file-as-folder/4fee222f-5bc2-4a67-ac00-7fd488820735/2/delta.xml" hash="95ce83924cdba4c0e8f8a2612a351cd100ea84ed17ad05b819cb3e4e49b54ca4"/>
</notification>
