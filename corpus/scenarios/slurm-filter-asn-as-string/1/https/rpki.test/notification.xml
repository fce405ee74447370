<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3b86d163-45e3-4c33-acc5-7e261df6ea93" serial="1">
<snapshot uri="https://rpki.test/3b86d163-45e3-4c33-acc5-7e261df6ea93/1/snapshot.xml" hash="134f9e9e3afb627464fb787c94ab5be291f0ed87c40c535d06f64c30785f03e6"/>
</notification>
